"""The trail of a game. Read `route` (its strokes), `layout` (where they lie), then `pen`."""
