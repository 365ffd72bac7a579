import { expect, it } from 'vitest'
import { nameMatcher } from './person'
import { entry } from './testing/library'

it.each([
  ['Núñez', String.raw`N{\'u}{\~n}ez*, A.`, true],
  ['Alan Turing', 'Turing, A. M.', true],
  ['Turing, A.', 'Alan Mathison Turing', true],
  ['Dr. Alan M. Turing', 'Turing, AM', true],
  ['Kurt Godel', 'Gödel, Kurt', true],
  ['John von Neumann', 'Neumann, John von', true],
  ['John von Neumann', 'von Neumann, J.', true],
  ['Jean-Pierre Serre', 'Serre, J.-P.', true],
  ['Irène Joliot Curie', 'Joliot-Curie, I.', true],
  ['Martin Luther King, Jr.', 'King, Jr, Martin Luther', true],
  ['The LIGO Collaboration', '{The LIGO Collaboration}', true],
  ['鲁迅', '鲁, 迅', true],
  ['Marie Curie', 'Curie, Pierre', false],
  ['Marie Curie', 'Curie, P.', false],
  ['William Henry Bragg', 'Bragg, William Lawrence', false],
  ['Alan Turing', 'Alan Manufacturing', false],
  ['Alan Turing', '{Turing}', false],
])('%s and %s: %s', (name, written, isSame) => {
  expect(nameMatcher(name)(entry(`author = {${written}}`).authors[0]!)).toBe(isSame)
})
