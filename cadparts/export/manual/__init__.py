"""manual.pdf: the owner's manual, with its load charts and its proof-test sheet."""
