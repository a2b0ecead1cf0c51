"""The screens and dialogs. None imports another."""
