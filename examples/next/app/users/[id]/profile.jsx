"use client";

export function Profile({ result: { data, error } }) {
  return <p>{error ? error.message : `Hello, ${data.name}`}</p>;
}
