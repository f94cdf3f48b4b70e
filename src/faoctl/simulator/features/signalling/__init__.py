"""Signalling: the ATS, ATP, ATO and interlocking, and the systems that they depend on."""
