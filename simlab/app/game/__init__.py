"""A level being played or watched, apart from how it is drawn."""
