// The language and theme that the user last chose. Where storage is refused, they last for the visit.

export function preference(name: string): string | null {
  try {
    return localStorage.getItem(`zhenpu.${name}`);
  } catch {
    return null;
  }
}

export function prefer(name: string, value: string): void {
  try {
    localStorage.setItem(`zhenpu.${name}`, value);
  } catch {
    // Nothing of the user's work is at stake.
  }
}
