"""What every puzzle shares. Nothing here knows the rules of any of them."""
