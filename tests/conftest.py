from hypothesis import settings

# Seeded, so that a failure comes again; and with no deadline, since no test is timed.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
