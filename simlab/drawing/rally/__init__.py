"""The look of Stromrallye."""
