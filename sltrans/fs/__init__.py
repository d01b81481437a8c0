"""Feature structures: the records between stages, and typed unification."""
