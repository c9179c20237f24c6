"""Measures the built programs against their targets. Run it with scripts/benchmark."""
