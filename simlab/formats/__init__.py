"""Text formats that belong to no puzzle: encodings, lines of numbers, YAML and Graphviz."""
