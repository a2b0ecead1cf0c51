"""The open document, its game, analysis and hints. Nothing here uses pygame."""
