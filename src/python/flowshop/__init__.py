"""Orders the jobs of a permutation flow shop.

>>> import flowshop
>>> flowshop.solve([[5, 2], [3, 6]]).sequence
['2', '1']
"""

from ._errors import FlowshopError, FlowshopWarning, InputError
from ._many import solve_many
from ._result import Completion, Improvement, MachineOrder, Operation, Result, Stage
from ._solve import evaluate, solve

__version__ = "1.1.0"

__all__ = [
    "Completion",
    "FlowshopError",
    "FlowshopWarning",
    "Improvement",
    "InputError",
    "MachineOrder",
    "Operation",
    "Result",
    "Stage",
    "evaluate",
    "solve",
    "solve_many",
]
