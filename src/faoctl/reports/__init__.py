"""Views and forms of the record. See docs/forms.md.

`extract` reads what a report needs, `sheets` lays it out as `layout`, and each module of `formats` writes one kind of
file. `model.build_report` joins them.
"""
