"""The staggered plugin, written as in the paper. As a program, this times its basis."""

import statistics
import timeit

import opbasis_host as oh


class Taste(oh.DiracBlock):
    symbol = "τ"

    def reflection(self, mu):
        return Taste("g5") * self * Taste("g5")

    def rotation(self, rho, sigma):
        t5, t_rho, t_sigma = Taste("g5"), Taste.gamma(rho), Taste.gamma(sigma)
        if t_rho * self * t_rho == t_sigma * self * t_sigma:
            return t5 * t_rho * self * t_rho * t5
        return -t5 * t_rho * self * t_sigma * t5


@oh.transformation(directions=4)
def Shift(block, mu):
    return block.gamma(mu) * block * block.gamma(mu) if block.name == "Taste" else block


@oh.spurion(bilinear_charge=1)
def remnantChiral(block):
    if isinstance(block, oh.DiracBlock):
        return block.anticommutes_with(block.gamma(5))
    return block.kind == "mass"


MODIFIED = [oh.reflections("modP"), oh.rotations("modH4"), oh.charge_conjugation("modC")]
STAGGERED = oh.Plugin("staggered", [Taste, Shift, remnantChiral, *MODIFIED], version="py")

if __name__ == "__main__":
    for language, plugins in (("Python", [STAGGERED]), ("C++", [])):
        seconds = timeit.repeat(
            lambda: oh.run(oh.shipped("staggered"), plugins=plugins), number=1, repeat=21
        )
        print(f"With the plugin in {language}: {statistics.median(seconds):.3f} s")
