<script setup lang="ts">
import PriceTag from './PriceTag.vue';
import { useCart } from './use-cart';

const { cents } = useCart();
</script>

<template>
    <button>Pay <PriceTag :cents="cents" /></button>
</template>
