// The rule tests lint their code as this file.
export {};
