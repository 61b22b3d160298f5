"""Settings are records inside records, and a study need have none of them yet."""

from ontology.model.layout import Nested, holding_at
from ontology.model.study import Study
from ontology.places import Address
from reasoner.edits.addresses import found_at, put


def with_holders(study: Study, address: Address) -> Study:
    """With a blank record wherever one is lacking above this address."""
    for length in range(1, len(address)):
        holding = holding_at(Study, address[:length])
        if isinstance(holding, Nested) and found_at(study, address[:length]) is None:
            study = put(study, address[:length], holding.record())
    return study
