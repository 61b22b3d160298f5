"""Questions for people who know no SPARQL. An argument becomes nodes of the graph, and never text of the query."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, slug, tr
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.rdf.graph import address_of
from ontology.rdf.triples import node
from reasoner.lopa.independence import Independence
from reasoner.lopa.tags import component_key
from reasoner.queries.graphs import Graphs
from reasoner.queries.results import Cell, QueryResult
from reasoner.queries.sparql import select
from reasoner.rules.inference import facts_of, held_substances
from reasoner.suggestions.knowledge import substance_iri
from reasoner.suggestions.results import Notice

Row = Mapping[str, Cell]

_HEADINGS = {
    "subsystem": ("subsystem", "sous-système"),
    "tree": ("tree", "arbre"),
    "node": ("beside", "auprès de"),
    "release": ("release", "libération"),
    "kind": ("kind", "genre"),
    "name": ("name", "nom"),
    "through": ("through", "par"),
    "pfd": ("PFD", "PFD"),
    "failure_rate": ("rate (/yr)", "taux (/an)"),
    "test_interval": ("test (yr)", "test (ans)"),
    "self_testing": ("self-testing", "autotest"),
    "state": ("state", "état"),
    "quantity": ("quantity (kg)", "quantité (kg)"),
    "unwanted": ("unwanted", "non désirée"),
    "at": ("at", "où"),
    "owner": ("owner", "responsable"),
    "due": ("due", "échéance"),
    "status": ("status", "statut"),
}


@dataclass(frozen=True)
class Question:
    """`argument` names what it takes, in brackets if it may be left out."""

    english: str
    french: str
    argument: str
    answer: Callable[[Graphs, str], QueryResult]

    @property
    def label(self) -> str:
        return tr(self.english, self.french)


def ask_named(graphs: Graphs, name: str, argument: str = "") -> QueryResult:
    question = QUESTIONS[named(name)]
    if not argument.strip() and not question.argument.startswith("["):
        message = tr(f"'{name}' needs an argument.", f"'{name}' demande un argument.")
        raise InputError(
            Fault(message, tr(f"Write: {name} {question.argument}.", f"Écrivez : {name} {question.argument}."))
        )
    return question.answer(graphs, argument.strip())


def heading(column: str) -> str:
    """The heading of a named question's column, with its unit."""
    return tr(*_HEADINGS.get(column, (column, column)))


def named(name: str) -> str:
    if slug(name) not in QUESTIONS:
        message = tr(
            f"'{name}' is neither a named question nor SPARQL.", f"'{name}' n'est ni une question nommée ni du SPARQL."
        )
        raise InputError(Fault(message, tr("Use one of: ", "Choisissez parmi : ") + ", ".join(QUESTIONS) + "."))
    return slug(name)


def _where_used(graphs: Graphs, measure: str) -> QueryResult:
    if measure not in graphs.study.measures:
        raise _unknown(measure, graphs.study.measures, "measure", "de mesure")
    query = (
        "SELECT DISTINCT ?at { VALUES ?it { %s } ?at ct:measures|ct:branchMeasures [ ct:measure ?it ] } ORDER BY ?at"
    )
    rows = []
    for found in _select(graphs, query, [node(("measures", measure))]):
        address = address_of(str(found["at"])) or ()
        before_release = address[-2] == "releases" and len(address) > 4
        holder = address[:4] if before_release else address
        release = address[3] if address[2] == "releases" else None
        if before_release:
            release = address[-1]
        rows.append({"subsystem": address[1], "tree": address[3], "node": _label(graphs, holder), "release": release})
    return _table(("subsystem", "tree", "node", "release"), rows)


def _fails_with(graphs: Graphs, component: str) -> QueryResult:
    """The components that need it, the measures that rely on it, and the causes that put it out of action."""
    study, key = graphs.study, component_key(component)
    independence = Independence(study, graphs.knowledge.vocabulary)
    tags = [
        str(row["id"]) for row in _select(graphs, "SELECT DISTINCT ?id { [] a ct:Component ; ct:id ?id } ORDER BY ?id")
    ]
    spellings = [node(("components", tag)) for tag in tags if component_key(tag) == key]
    if not spellings:
        raise _unknown(component, tags, "component", "de composant")
    rows: list[Row] = [
        {"kind": "measure", "id": id, "name": study.measures[id].label, "through": " > ".join(chain)}
        for id, chain in independence.failing_with(component).items()
    ]
    for tag, entry in study.components.items():
        chain = independence.wiring.needed_by([tag]).get(key)
        if chain and component_key(tag) != key:
            rows.append({"kind": "component", "id": tag, "name": entry.label, "through": " > ".join(chain)})
    references = References(study)
    for found in _select(graphs, "SELECT DISTINCT ?at { VALUES ?it { %s } ?at ct:fails ?it } ORDER BY ?at", spellings):
        address = address_of(str(found["at"])) or ()
        rows.append({"kind": "cause", "id": references.name(address), "name": _label(graphs, address), "through": None})
    return _table(("kind", "id", "name", "through"), rows)


def _measures(graphs: Graphs, type: str) -> QueryResult:
    terms = graphs.knowledge.vocabulary.terms("measure-type")
    wanted = graphs.knowledge.vocabulary.find("measure-type", type)
    if type and wanted is None:
        raise _unknown(type, [term.id for term in terms], "type of measure", "de type de mesure")
    query = """SELECT DISTINCT ?id ?pfd ?failure_rate ?test_interval { VALUES ?it { %s }
        ?m a ct:Measure ; ct:id ?id ; ct:type/rdfs:subClassOf* ?it .
        OPTIONAL { ?m ct:pfd ?pfd } OPTIONAL { ?m ct:failureRate ?failure_rate }
        OPTIONAL { ?m ct:testInterval ?test_interval } }"""
    rows = []
    for found in _select(graphs, query, [f"<{term.iri}>" for term in ([wanted] if wanted else terms)]):
        measure = graphs.study.measures[str(found["id"])]
        rows.append({**found, "type": measure.type, "name": measure.label, "self_testing": measure.self_testing})
    rows.sort(key=lambda row: (str(row["type"]), str(row["id"])))
    return _table(("type", "id", "name", "pfd", "failure_rate", "test_interval", "self_testing"), rows)


def _holding(graphs: Graphs, name: str) -> QueryResult:
    """By a substance, or by a class of them. A content that is not in the catalogue may be of any class."""
    catalogue = graphs.knowledge.catalogue
    written = [content.substance for one in graphs.study.subsystems.values() for content in one.contents]
    strangers = [word for word in dict.fromkeys(written) if not catalogue.find(word)]
    own = [word for word in strangers if slug(word) == slug(name)]
    # "Water" means that substance, though it is also a group; a family such as "acid" means the class.
    id = catalogue.find(name)
    kinds = () if id and not catalogue.substances[id].generic else graphs.knowledge.kinds(name)
    wanted = {*(kind.iri for kind in kinds), *map(substance_iri, [*own, *filter(None, [id])])}
    if not wanted:
        raise _unknown(name, [*written, *catalogue.substances], "substance", "de substance")
    warnings = []
    if any(kind.scheme != "substance" for kind in kinds):
        types = graphs.suggester.traits.types(
            [
                fact
                for held in held_substances(graphs.study, graphs.knowledge)
                for fact in facts_of(held, graphs.knowledge)
            ]
        )
        wanted = {*wanted, *(substance for substance, classes in types.items() if classes & wanted)}
        for word in strangers:
            message = tr(
                f"'{word}' is not in the catalogue, so its class is unknown.",
                f"'{word}' n'est pas au catalogue : sa classe est inconnue.",
            )
            warnings.append(Notice("unknown-substance", word, message, tuple(catalogue.near(word))))
    query = """SELECT ?subsystem ?content ?state ?quantity { VALUES ?it { %s }
        [] ct:id ?subsystem ; ct:contents ?content . ?content ct:substance ?it .
        OPTIONAL { ?content ct:state ?state } OPTIONAL { ?content ct:quantity ?quantity }
        } ORDER BY ?subsystem ?content"""
    rows = []
    for found in _select(graphs, query, sorted(wanted)):
        content = value_at(graphs.study, address_of(str(found["content"])) or ())
        name = graphs.study.subsystems[str(found["subsystem"])].label
        rows.append({**found, "name": name, "substance": content.substance, "unwanted": content.unwanted})
    return replace(
        _table(("subsystem", "name", "substance", "state", "quantity", "unwanted"), rows), warnings=(*warnings,)
    )


def _open_actions(graphs: Graphs, owner: str) -> QueryResult:
    owners = [action.owner for action in graphs.study.actions.values() if action.owner]
    if owner and slug(owner) not in map(slug, owners):
        raise _unknown(owner, owners, "owner of an action", "de responsable d'action")
    query = """SELECT ?id ?at ?owner ?due ?status { ?a a ct:Action ; ct:id ?id ; ct:status ?status .
        FILTER(?status IN ("open", "in-progress"))
        OPTIONAL { ?a ct:at ?at } OPTIONAL { ?a ct:owner ?owner } OPTIONAL { ?a ct:due ?due }
        } ORDER BY (!BOUND(?due)) ?due ?id"""
    rows = [
        {**found, "name": graphs.study.actions[str(found["id"])].label}
        for found in _select(graphs, query)
        if not owner or slug(str(found["owner"] or "")) == slug(owner)
    ]
    return _table(("id", "name", "at", "owner", "due", "status"), rows)


QUESTIONS = {
    "where-used": Question("where a measure is used", "où une mesure est employée", "MEASURE", _where_used),
    "fails-with": Question("what fails with a component", "ce qui tombe avec un composant", "COMPONENT", _fails_with),
    "measures": Question(
        "measures by type, with test intervals", "mesures par type, avec leurs périodes de test", "[TYPE]", _measures
    ),
    "holding": Question(
        "which subsystems hold a substance or a class",
        "qui contient une substance ou une classe",
        "SUBSTANCE",
        _holding,
    ),
    "open-actions": Question(
        "the actions still to do, by due date", "les actions à faire, par échéance", "[OWNER]", _open_actions
    ),
}


def _select(graphs: Graphs, query: str, nodes: Iterable[str] = ()) -> tuple[Row, ...]:
    """Nodes are IRIs that we made, in which every sign that means something to SPARQL is percent-encoded."""
    return select(graphs.plain, query.replace("%s", " ".join(nodes))).rows


def _label(graphs: Graphs, address: tuple[str | int, ...]) -> str:
    return str(value_at(graphs.study, address).label or address[-1])


def _table(columns: tuple[str, ...], rows: Iterable[Row]) -> QueryResult:
    return QueryResult(columns, tuple({column: row[column] for column in columns} for row in rows))


def _unknown(word: str, known: Iterable[str], english: str, french: str) -> InputError:
    message = tr(f"There is no {english} '{word}'.", f"Il n'y a pas {french} '{word}'.")
    return InputError(Fault(message, did_you_mean(word, known) or tr("Check its spelling.", "Vérifiez l'orthographe.")))
