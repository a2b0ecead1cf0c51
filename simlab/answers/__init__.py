"""What people hand in: reading it, and marking it."""
