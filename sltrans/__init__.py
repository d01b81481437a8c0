"""An offline Japanese-to-English dialogue translator."""
