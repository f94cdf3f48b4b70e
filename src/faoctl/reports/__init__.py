"""Views and forms of the record. `model` gathers what they show; each module of `formats` writes one kind of file."""
