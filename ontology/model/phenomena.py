"""Which phenomena the hazards of a substance call for."""

from ontology.model.criteria import Criteria
from ontology.model.fields import Id, Many
from ontology.model.seveso import HazardRow


class Call(HazardRow):
    """An accident with any one phenomenon of `answered_by` answers it."""

    answered_by: Many[Id]


class PhenomenaCriteria(Criteria):
    toxic: Call
    fire: Call
    pollution: Call
