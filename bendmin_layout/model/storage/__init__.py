"""The JSON file in which a drawing is kept. `docs/saving.md` describes it.

Every later release has to read what this one writes, so a change of the format needs a new version.
"""
