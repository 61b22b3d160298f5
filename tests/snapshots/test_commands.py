"""What each command prints, and the status that it exits with."""

import re
import shlex

import pytest

CALLS = {
    "help": "--help",
    "check": "check plant.yaml",
    "explain": "explain plant.yaml early-delivery/relief",
    "frequencies": "frequencies plant.yaml",
    "release": "frequencies plant.yaml R-101/rupture",
    "seveso": "verdict seveso plant.yaml",
    "wallonia": "verdict wallonia plant.yaml",
    "blackout": "verdict blackout plant.yaml",
    "switzerland": "verdict switzerland plant.yaml",
    "road": "verdict switzerland lake-road.yaml",
    "france": "verdict france plant.yaml",
    "low-wind": "calc low-wind plant.yaml",
    "suggest": "suggest plant.yaml T-201",
    "ask": "ask 'insulated ammonia tank at -33 °C'",
    "adopt": "adopt plant.yaml T-201 earthquake",
    "interactions": "interactions sodium water ammonia",
    "query": "query plant.yaml fails-with LT-301",
    "fta": "fta tree.xml --cut-sets 2",
    "toxic": "calc toxic chlorine --duration 45min",
    "thermal": "calc thermal --duration 10s",
    "bayes": "calc bayes --generic 0.1/yr --failures 1 --duration 12yr",
    "confidence": "calc confidence sensor=2 valve=1",
    "plume": "calc low-wind --reach 500m --duration 3min --substance phosgene --rate 0.5kg/s --height 50m",
    "import": "import worksheet.csv -o imported.yaml",
    "diff": "diff lake-road.yaml other/lake-road.yaml",
    "kb-show": "kb show earthquake",
}


@pytest.mark.parametrize("name", CALLS)
def test_prints(run, frozen_plant, snapshot, name, language):
    done = run(*shlex.split(CALLS[name]), "--lang", language)
    printed = f"$ causetree {CALLS[name]}\n{done.out}{done.err}status {done.status}\n"
    printed = re.sub(r"\S*knowledge_base", "knowledge_base", printed)
    assert re.sub(r"(Engine:|Moteur\s:) \w+", r"\1 ENGINE", printed) == snapshot
