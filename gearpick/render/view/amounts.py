"""Shares and sums of money."""


def percent(share: float | None) -> str:
    """A utilisation. One above 1 never reads 100 %."""
    if share is None:
        return ""
    return f"{max(share * 100, 101) if share > 1 + 1e-9 else share * 100:.0f} %"


def money(amount: float | None, currency: str | None = None) -> str:
    return "no price" if amount is None else f"{amount:,.2f} {currency or ''}".strip()


def margin(share: float | None) -> str:
    """What a check leaves of its limit. A shortfall never reads 0 %."""
    if share is None:
        return ""
    return f"−{max(-share * 100, 1):.0f} %" if share < -1e-9 else f"{max(share, 0) * 100:.0f} %"
