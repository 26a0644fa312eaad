import sys

from fsmdocs.cli import main

sys.exit(main())
