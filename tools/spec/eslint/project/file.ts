// The rule tests put their code in this file's place.
export {};
