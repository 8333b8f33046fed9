"""The sheets of assembly: for each stage its words, its list, a picture and its sections."""
