export const reviewPath = (plantId: number, day: string) => `/plants/${plantId}/reviews/${day}`;
export const reviewsPath = (plantId: number) => `/plants/${plantId}/reviews`;
