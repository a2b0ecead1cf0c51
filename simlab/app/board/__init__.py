"""Boards on screen: camera, tiles, scenes and the timeline."""
