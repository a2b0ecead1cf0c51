"""Stromrallye: a robot must leave every battery on the board empty, its own included."""
