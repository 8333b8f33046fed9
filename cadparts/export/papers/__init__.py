"""The papers that run a job: orders, the quotation, route cards and the maps of the nests."""
