"""The Stromrallye solver, which hops from battery to battery. docs/stromrallye.md explains it."""

KERNEL_GROUPS = (("walks", "exhaustive"), ("beam",))
