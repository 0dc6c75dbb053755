"""`python -m worked` is the `worked` command."""

import sys

from worked.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
