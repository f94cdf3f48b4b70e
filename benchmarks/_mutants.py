"""The small changes that mutation testing makes to a module, one at a time.

Docstrings, types and the wording of messages are left alone. So is the only assignment to a name, since any test that
reaches its use would notice that it is gone.
"""

from __future__ import annotations

import ast
import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import CodeType

_OPERATORS: dict[type, tuple[type, ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.Is: (ast.IsNot,),
    ast.IsNot: (ast.Is,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
    ast.And: (ast.Or,),
    ast.Or: (ast.And,),
    ast.Add: (ast.Sub,),
    ast.Sub: (ast.Add,),
    ast.Mult: (ast.Div,),
    ast.Div: (ast.Mult,),
    ast.FloorDiv: (ast.Mult,),
    ast.Mod: (ast.FloorDiv,),
    ast.Pow: (ast.Mult,),
    ast.BitOr: (ast.BitAnd,),
    ast.BitAnd: (ast.BitOr,),
    ast.BitXor: (ast.BitOr,),
}
_OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any"}
_FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
_DELETABLE = (ast.Expr, ast.AugAssign, ast.Raise, ast.Break, ast.Continue, ast.Delete, ast.For, ast.Assert)

Enums = Mapping[str, Sequence[str]]  # the members of each enum that a module can name


@dataclass(frozen=True, eq=False)
class Mutant:
    """A module with one node of its syntax tree replaced."""

    path: Path
    parents: tuple[ast.AST, ...]  # of the node, from the module down
    old: ast.AST
    new: ast.AST

    @property
    def function(self) -> ast.FunctionDef | ast.AsyncFunctionDef | None:
        """The outermost function in whose body the change lies."""
        for parent, child in zip(self.parents, (*self.parents[1:], self.old), strict=True):
            if isinstance(parent, _FUNCTIONS):
                return parent if child in parent.body else None
        return None

    @property
    def lines(self) -> range:
        """A test that runs none of these lines cannot notice the change."""
        statement = next(node for node in (self.old, *reversed(self.parents)) if isinstance(node, ast.stmt))
        return range(statement.lineno, statement.end_lineno + 1)

    @property
    def line(self) -> int:
        return getattr(self.old, "lineno", self.lines[0])

    def tree(self) -> ast.Module:
        old, new = self.old, ast.copy_location(copy.deepcopy(self.new), self.old)
        ast.fix_missing_locations(new)
        for parent in reversed(self.parents):
            changed = copy.copy(parent)
            for name, value in ast.iter_fields(parent):
                if value is old:
                    setattr(changed, name, new)
                elif isinstance(value, list):
                    setattr(changed, name, [new if each is old else each for each in value])
            old, new = parent, changed
        return new

    def code(self) -> CodeType:
        return compile(self.tree(), self.path, "exec", dont_inherit=True)

    def __str__(self) -> str:
        old, new = (ast.unparse(node).partition("\n")[0].strip() for node in (self.old, self.new))
        return f"{old}  ->  {new}"


def mutants(path: Path, source_root: Path) -> list[Mutant]:
    """Two changes that give the same code count once."""
    module = _parse(path)
    enums = _enums(module)
    for node in module.body:
        if isinstance(node, ast.ImportFrom) and node.module:
            other = source_root.joinpath(*node.module.split(".")).with_suffix(".py")
            theirs = _enums(_parse(other)) if other.exists() else {}
            enums |= {name.asname or name.name: theirs[name.name] for name in node.names if name.name in theirs}
    found, seen = [], {ast.unparse(module)}
    for node, parents in _nodes(module, ()):
        for new in (*_forced(node, parents), *_changed(node, parents, enums), *_deleted(node, parents)):
            mutant = Mutant(path, parents, node, new)
            if (source := ast.unparse(mutant.tree())) not in seen:
                seen.add(source)
                found.append(mutant)
    return sorted(found, key=lambda mutant: mutant.line)


def _parse(path: Path) -> ast.Module:
    return ast.parse(path.read_text("utf-8"))


def _enums(module: ast.Module) -> dict[str, list[str]]:
    return {
        node.name: [ast.unparse(member.targets[0]) for member in node.body if isinstance(member, ast.Assign)]
        for node in module.body
        if isinstance(node, ast.ClassDef) and any(ast.unparse(base).endswith("Enum") for base in node.bases)
    }


def _nodes(node: ast.AST, parents: tuple[ast.AST, ...]) -> Iterator[tuple[ast.AST, tuple[ast.AST, ...]]]:
    parents = (*parents, node)
    for child in ast.iter_child_nodes(node):
        if not (_is_a_type(child, node) or _is_wording(child, parents)):
            yield child, parents
            yield from _nodes(child, parents)


def _is_a_type(node: ast.AST, parent: ast.AST) -> bool:
    if isinstance(parent, ast.Module) and isinstance(node, ast.Assign):  # an alias, known by its name
        name = ast.unparse(node.targets[0]).lstrip("_")
        return name[:1].isupper() and not name.isupper()
    return node is getattr(parent, "annotation", None) or node is getattr(parent, "returns", None)


def _is_wording(node: ast.AST, parents: tuple[ast.AST, ...]) -> bool:
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Constant)  # a docstring, or `...`
    if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        return False
    *_, outer, call = (parent for parent in parents if not isinstance(parent, ast.JoinedStr))
    return isinstance(call, ast.Call) and (ast.unparse(call.func) == "Text" or isinstance(outer, ast.Raise))


def _forced(node: ast.AST, parents: tuple[ast.AST, ...]) -> Iterator[ast.AST]:
    """A condition, a comprehension's filter or a yes-or-no result becomes always true, or always false."""
    parent = parents[-1]
    conditions = [getattr(parent, "test", None), getattr(parent, "guard", None), *getattr(parent, "ifs", ())]
    if isinstance(parent, ast.Return) and ast.unparse(_function(parents).returns or ast.Pass()) == "bool":
        conditions.append(parent.value)
    if node in conditions:
        yield from (ast.Constant(True), ast.Constant(False))


def _changed(node: ast.AST, parents: tuple[ast.AST, ...], enums: Enums) -> Iterator[ast.AST]:
    match node:
        case ast.Compare(ops=operators):
            for index, operator in enumerate(operators):
                for other in _OPERATORS[type(operator)]:
                    yield _with(node, ops=[*operators[:index], other(), *operators[index + 1 :]])
        case ast.BoolOp(op=operator) | ast.BinOp(op=operator) | ast.AugAssign(op=operator):
            yield from (_with(node, op=other()) for other in _OPERATORS.get(type(operator), ()))
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value) | float(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.Constant(value=str(value)):
            yield ast.Constant(value + "?")
        case ast.Name(id=name, ctx=ast.Load()) if name in _OPPOSITES:
            yield _with(node, id=_OPPOSITES[name])
        case ast.Attribute(value=ast.Name(id="math"), attr="inf"):
            yield ast.Constant(0)
        case ast.Attribute(value=ast.Name(id=name), attr=member) if member in enums.get(name, ()):
            members = enums[name]  # the next one, and the first, which of verdicts is OK
            yield _with(node, attr=members[(members.index(member) + 1) % len(members)])
            yield _with(node, attr=members[0])
        case ast.Break():
            yield ast.Continue()
        case ast.Continue():
            yield ast.Break()
        case ast.Return(value=ast.expr()):
            yield ast.Return(ast.Constant(None))


def _deleted(node: ast.AST, parents: tuple[ast.AST, ...]) -> Iterator[ast.AST]:
    """An operand, an argument, an element or a whole statement goes."""
    match node:
        case ast.BoolOp(values=values):
            yield from (_with(node, values=rest) if rest[1:] else rest[0] for rest in _without_one(values))
        case ast.BinOp(left=left, right=right):
            yield from (left, right)
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.Call(func=ast.Name(id="min" | "max"), args=[_, _, *_] as arguments):
            yield from (_with(node, args=rest) if rest[1:] else rest[0] for rest in _without_one(arguments))
        case ast.Call(func=ast.Name(id="sorted" | "reversed" | "filter"), args=[*_, items]):
            yield ast.Call(ast.Name("list", ast.Load()), [items], [])
        case ast.Set(elts=[_, _, *_] as elements):
            yield from (_with(node, elts=rest) for rest in _without_one(elements))
        case ast.Tuple(elts=elements) | ast.List(elts=elements) if _lists_choices(node, parents):
            yield from (_with(node, elts=rest) for rest in _without_one(elements))
        case ast.Assign(targets=[target, *_]) | ast.AnnAssign(target=target, value=ast.expr()):
            if (function := _function(parents)) and not _bound_only_here(target, function):
                yield ast.Pass()
        case ast.Return(value=None):
            yield ast.Pass()
        case _ if isinstance(node, _DELETABLE):
            yield ast.Pass()
    if isinstance(node, ast.Call) and not ast.unparse(node.func).endswith(".format"):
        yield from (_with(node, keywords=rest) for rest in _without_one(node.keywords))


def _lists_choices(node: ast.AST, parents: tuple[ast.AST, ...]) -> bool:
    """It is compared with, looped over, or a constant of the module."""
    parent = parents[-1]
    return isinstance(parent, ast.Compare) or node is getattr(parent, "iter", None) or len(parents) == 2


def _bound_only_here(target: ast.expr, function: ast.FunctionDef | ast.AsyncFunctionDef) -> bool:
    def bound(tree: ast.AST) -> list[str]:
        names = [node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]
        return names + [node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)]

    return any(bound(function).count(name) == 1 for name in bound(target))


def _function(parents: tuple[ast.AST, ...]) -> ast.FunctionDef | ast.AsyncFunctionDef | None:
    return next((parent for parent in reversed(parents) if isinstance(parent, _FUNCTIONS)), None)


def _without_one(items: list) -> Iterator[list]:
    return (items[:index] + items[index + 1 :] for index in range(len(items)))


def _with(node: ast.AST, **fields: object) -> ast.AST:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed
