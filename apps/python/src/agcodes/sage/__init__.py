"""Decoders for SageMath's codes, Riemann-Roch bases for its divisors, and conversions in both directions."""
try:
    import sage.all  # noqa: F401
except ModuleNotFoundError as error:
    raise ImportError("agcodes.sage needs SageMath: install agcodes with `sage -pip`, and run it in `sage`") from error

from ._adapters import AgcodesDecoder, AgcodesLinearCode, decoder, from_sage, riemann_roch_basis, to_sage

__all__ = ["AgcodesDecoder", "AgcodesLinearCode", "decoder", "from_sage", "riemann_roch_basis", "to_sage"]
