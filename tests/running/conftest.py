from recorded import desk, either, fleet

__all__ = ["desk", "either", "fleet"]
