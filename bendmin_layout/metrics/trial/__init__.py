"""Trial drawings, with nodes as points at whole coordinates. They compare shapes and start compaction."""
