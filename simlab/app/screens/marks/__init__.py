"""Marking a class: the table, settling a question mark, and the way between them."""
