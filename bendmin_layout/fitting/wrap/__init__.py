"""A long flow on a page: it is cut into strips, which lie side by side as the lines of a text do."""
