from .api.axis import check as check
from .api.axis import solve as solve
from .api.batch import batch as batch
from .api.catalogue import catalog_lint as catalog_lint
from .api.catalogue import catalog_list as catalog_list
from .api.catalogue import catalog_show as catalog_show
from .api.catalogue import catalog_template as catalog_template
from .api.catalogue import code as code
from .api.catalogue import codes as codes
from .api.inspection import inspect as inspect
from .api.loads import loads as loads
from .api.machine import machine as machine
from .api.model import export as export
from .api.model import model as model
from .api.report import report as report
from .api.starters import init as init
from .api.starters import schema as schema
from .api.whatif import headroom as headroom
from .api.whatif import options as options
from .api.whatif import pareto as pareto
from .api.whatif import sweep as sweep
from .notes.errors import InputError as InputError
from .results.axis import Result as Result
from .scenario.axis.file import Scenario as Scenario
from .scenario.axis.loading import load_scenario as load_scenario
from .web.serve import serve as serve

__version__: str
