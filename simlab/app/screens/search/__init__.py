"""The search made visible."""
