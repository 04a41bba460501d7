"""The forces at right angles to the plate, for one load case or many."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Array
from shearkey.elements.anchor.inputs import Anchorage
from shearkey.mechanics.anchor_plan import AnchorPlan
from shearkey.mechanics.bearing_block import Block, bearing_block
from shearkey.mechanics.plate_shear import ratio_or_zero
from shearkey.mechanics.plate_tension import PlateTension, axial_forces
from shearkey.mechanics.regions import Region


class Bed(NamedTuple):
    """Where the plate may bear, and at what design pressure in MPa."""

    region: Region
    strength: float


class Statics(NamedTuple):
    rigid: PlateTension
    block: Block
    tension: PlateTension
    """What the anchors are checked for."""


def statics(member: Anchorage, plan: AnchorPlan, A_s: float, bed: Bed, loads: Array) -> Statics:
    """`loads` is N, Mx and My at the plate's centre, with a column for each load case."""
    contact = None if member.mounting == "stand-off" else member.plate.within(plan.concrete)
    rigid = axial_forces(plan.points, contact, member.E_s * A_s, member.E_c, loads)
    block = _block(plan, bed, rigid)
    tension = rigid._replace(
        forces=rigid.forces * block.scale, compression=block.force, compression_at=block.at
    )
    return Statics(rigid, block, tension)


def _block(plan: AnchorPlan, bed: Bed, elastic: PlateTension) -> Block:
    T = elastic.total
    T_at = np.asarray(ratio_or_zero(np.array(plan.points).T @ elastic.forces, T))
    return bearing_block(*bed, elastic.compression, elastic.compression_at, T, T_at)
