"""Users' files in and out, and batch runs."""
