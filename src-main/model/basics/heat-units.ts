/** GJ a MWh in one of each unit of heat rate. The calorie and the Btu are those of the International Table. */
export const GJ_PER_MWH = {
  'GJ/MWh': 1,
  'kJ/kWh': 0.001,
  'kcal/kWh': 0.0041868,
  'Btu/kWh': 0.00105505585262,
};
