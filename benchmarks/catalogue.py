"""CPU seconds to load the shipped catalogue in a fresh process, the best of ten: python benchmarks/catalogue.py"""

import subprocess
import sys

LOAD = """
import time
from knowledge_base.files.substances import load_catalogue
from ontology.vocabulary import shipped_vocabulary
shipped_vocabulary()
start = time.process_time()
load_catalogue().find("ammoniac")
print(time.process_time() - start)
"""

if __name__ == "__main__":
    print(f"{min(float(subprocess.check_output([sys.executable, '-c', LOAD])) for _ in range(10)):.2f} s")
