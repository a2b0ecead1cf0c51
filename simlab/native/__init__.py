"""Kernels: plain Python functions that run as machine code once numba has compiled them.

A kernel takes integers, flat arrays and named tuples of these, returns an integer, and neither
allocates nor raises. Its arithmetic stays within 63 bits, so that it means the same interpreted.
"""

from simlab.native.declarations import Bytes, Int32s, Int64s, Words, count_bits, inline, kernel
from simlab.native.runner import Runner

__all__ = ["Bytes", "Int32s", "Int64s", "Runner", "Words", "count_bits", "inline", "kernel"]
