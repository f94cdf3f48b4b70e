"""A team's own procedure documents to guided scenarios.

The way of the data: documents (and word) give lines; forms finds the procedures among them; layout and steps read their
rows; procedures names them; rendering writes YAML; folder puts it in place.
"""

from faoctl.importers.importing import Imported, ImportedScenario, import_document

__all__ = ["Imported", "ImportedScenario", "import_document"]
