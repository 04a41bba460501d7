"""The forces at right angles to the plate, for one load case or many."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Flags
from shearkey.elements.anchor.inputs import Anchorage
from shearkey.mechanics.anchor_plan import AnchorPlan
from shearkey.mechanics.bearing_block import Block, bearing_block
from shearkey.mechanics.flexible_plate import Mesh, Springs, bent, mesh
from shearkey.mechanics.plate_shear import ratio_or_zero
from shearkey.mechanics.plate_tension import PlateTension, axial_forces
from shearkey.mechanics.regions import Region

AS_RIGID = 1.05
"""The most by which a plate that counts as rigid raises the largest force, and their sum."""


class Bed(NamedTuple):
    """Where the plate may bear, and at what design pressure in MPa."""

    region: Region
    strength: float


class Flexible(NamedTuple):
    """Where the model gives nothing, `tension` is that of the rigid plate."""

    tension: PlateTension
    deflection: Array
    is_solved: Flags
    is_lost: Flags
    governs: Flags


class Statics(NamedTuple):
    rigid: PlateTension
    flexible: Flexible | None
    block: Block
    tension: PlateTension
    """What the anchors are checked for."""


def mesh_of(member: Anchorage, plan: AnchorPlan) -> Mesh | None:
    return member.profile and mesh(member.plate, member.t_fix, member.profile, plan.points)


def statics(
    member: Anchorage, plan: AnchorPlan, A_s: float, L: float, bed: Bed, loads: Array
) -> Statics:
    """`loads` is N, Mx and My at the plate's centre, with a column for each load case. `L` is the
    length of the springs under a flexible plate."""
    contact = None if member.mounting == "stand-off" else member.plate.within(plan.concrete)
    elastic = rigid = axial_forces(plan.points, contact, member.E_s * A_s, member.E_c, loads)
    flexible = None
    if model := mesh_of(member, plan):
        springs = Springs(member.E_s * A_s / L, member.E_c / L, contact)
        flexible = _flexible(model, springs, loads, rigid, _needs_anchors(plan, bed, rigid))
        elastic = PlateTension._make(
            np.where(flexible.governs, *pair) for pair in zip(flexible.tension, rigid, strict=True)
        )
    block = _block(plan, bed, elastic)
    tension = elastic._replace(
        forces=elastic.forces * block.scale, compression=block.force, compression_at=block.at
    )
    return Statics(rigid, flexible, block, tension)


def _block(plan: AnchorPlan, bed: Bed, elastic: PlateTension) -> Block:
    T = elastic.total
    T_at = np.asarray(ratio_or_zero(np.array(plan.points).T @ elastic.forces, T))
    return bearing_block(*bed, elastic.compression, elastic.compression_at, T, T_at)


def _needs_anchors(plan: AnchorPlan, bed: Bed, rigid: PlateTension) -> Flags:
    """Where the concrete alone holds the plate, the curling of its corners is no load."""
    is_idle = (rigid.forces == 0).all(0)
    if not is_idle.any():
        return np.asarray(~np.isnan(rigid.forces[0]))
    pressed = rigid._replace(compression=rigid.compression * is_idle)
    holds = bed.strength * _block(plan, bed, pressed).area >= pressed.compression
    return np.asarray(~(is_idle & holds) & ~np.isnan(rigid.forces[0]))


def _flexible(
    model: Mesh, springs: Springs, loads: Array, rigid: PlateTension, wanted: Flags
) -> Flexible:
    found = PlateTension._make(values.copy() for values in rigid)
    nodes = model.planes[len(rigid.forces) :]
    deflection, is_solved = np.zeros((len(nodes), len(wanted))), np.zeros_like(wanted)
    for case in np.flatnonzero(wanted):
        if plate := bent(model, springs, tuple(loads[:, case]), tuple(rigid.plane[:, case])):
            C, *moments = -plate.bed @ nodes
            found.forces[:, case], deflection[:, case] = plate.anchors, plate.deflection
            found.compression[case], is_solved[case] = C + 0.0, True
            found.compression_at[:, case] = ratio_or_zero(np.array(moments), C)
            found.residual[case] = abs(plate.anchors.sum() - C - loads[0, case])
    largest = np.abs(found.forces).max(0) > AS_RIGID * np.abs(rigid.forces).max(0)
    governs = largest | (found.total > AS_RIGID * rigid.total)
    return Flexible(found, deflection, is_solved, wanted & ~is_solved, governs)
