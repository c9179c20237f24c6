"""A module for each group, whose measure(scratch) yields Figures."""
